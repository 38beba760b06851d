@NullMarked
package org.ratebook.office.supply.pages;

import org.jspecify.annotations.NullMarked;
