@NullMarked
package org.ratebook.office.tariffs.pages;

import org.jspecify.annotations.NullMarked;
