@org.jspecify.annotations.NullMarked
package org.ratebook.office.disputes.pages;
