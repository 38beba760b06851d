/** The interface by which each area adds its part to the demo town. */
@NullMarked
package org.ratebook.office.platform.demo;

import org.jspecify.annotations.NullMarked;
