@org.jspecify.annotations.NullMarked
package org.ratebook.office.access.pages;
