@NullMarked
package org.ratebook.office.access.pages;

import org.jspecify.annotations.NullMarked;
