@NullMarked
package org.ratebook.office.autopay.pages;

import org.jspecify.annotations.NullMarked;
