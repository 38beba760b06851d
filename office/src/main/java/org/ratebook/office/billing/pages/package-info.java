@NullMarked
package org.ratebook.office.billing.pages;

import org.jspecify.annotations.NullMarked;
