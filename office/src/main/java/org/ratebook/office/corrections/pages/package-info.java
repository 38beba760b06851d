@NullMarked
package org.ratebook.office.corrections.pages;

import org.jspecify.annotations.NullMarked;
