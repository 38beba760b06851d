/** The menu and the search box, to which any area can add. */
@NullMarked
package org.ratebook.office.platform.navigation;

import org.jspecify.annotations.NullMarked;
