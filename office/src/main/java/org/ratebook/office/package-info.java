/** Starts the office, for one command or as a server. Each business area is a package below this one. */
@NullMarked
package org.ratebook.office;

import org.jspecify.annotations.NullMarked;
