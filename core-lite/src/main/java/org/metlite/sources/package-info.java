/**
 * Each publication's own equations, for matching a printed table or porting old code.
 *
 * <p>They keep the publication's units, argument order, constants and stated range. Misprints are
 * corrected, and each method says where. For new work use {@link org.metlite}.
 */
package org.metlite.sources;
