/**
 * What every business area stands on. This package holds the shared vocabulary: the clock, the acting user and their
 * permissions, and how typed values are read from text. The database, pages, API, files, PDF, mail and background work
 * each have a package below it.
 */
@NullMarked
package org.ratebook.office.platform;

import org.jspecify.annotations.NullMarked;
