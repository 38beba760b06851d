@NullMarked
package org.ratebook.office.closeofday.pages;

import org.jspecify.annotations.NullMarked;
