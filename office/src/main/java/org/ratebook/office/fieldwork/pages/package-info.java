@NullMarked
package org.ratebook.office.fieldwork.pages;

import org.jspecify.annotations.NullMarked;
