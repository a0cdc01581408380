/**
 * Unguarded kernels shared by the public packages. Not part of the API: anything here may change in
 * any release.
 */
package org.metlite.internal;
