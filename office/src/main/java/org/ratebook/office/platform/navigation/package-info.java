@NullMarked
package org.ratebook.office.platform.navigation;

import org.jspecify.annotations.NullMarked;
