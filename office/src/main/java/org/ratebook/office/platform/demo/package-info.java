/** How each area adds its part to the demo town, without knowing the demo. */
@NullMarked
package org.ratebook.office.platform.demo;

import org.jspecify.annotations.NullMarked;
