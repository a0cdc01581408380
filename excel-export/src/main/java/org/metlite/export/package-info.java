/**
 * Metlite's spreadsheets as a library.
 *
 * <p>The API is {@link org.metlite.export.Workbooks}, {@link
 * org.metlite.export.addin.MetFunctions}, {@link org.metlite.export.cli.Main#run} and {@link
 * org.metlite.export.common.UserException}. Every other class is public only to Metlite's own
 * packages, and may change in any release.
 */
package org.metlite.export;
