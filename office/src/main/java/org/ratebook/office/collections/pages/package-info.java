@NullMarked
package org.ratebook.office.collections.pages;

import org.jspecify.annotations.NullMarked;
