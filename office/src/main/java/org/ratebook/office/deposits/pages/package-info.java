@NullMarked
package org.ratebook.office.deposits.pages;

import org.jspecify.annotations.NullMarked;
