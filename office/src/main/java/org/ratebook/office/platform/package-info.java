/**
 * What every business area depends on. This package holds the clock, the acting user and their permissions, and the
 * parsing of typed values. The database, pages, API, files, PDF, mail and background work each have a package below it.
 */
@NullMarked
package org.ratebook.office.platform;

import org.jspecify.annotations.NullMarked;
