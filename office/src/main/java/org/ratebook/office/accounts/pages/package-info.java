@org.jspecify.annotations.NullMarked
package org.ratebook.office.accounts.pages;
