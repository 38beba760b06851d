@org.jspecify.annotations.NullMarked
package org.ratebook.office.payments.pages;
