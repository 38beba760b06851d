@NullMarked
package org.ratebook.office.payments.pages;

import org.jspecify.annotations.NullMarked;
