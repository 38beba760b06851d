@org.jspecify.annotations.NullMarked
package org.ratebook.office.corrections.pages;
