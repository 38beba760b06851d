@NullMarked
package org.ratebook.office.accounts.pages;

import org.jspecify.annotations.NullMarked;
