@org.jspecify.annotations.NullMarked
package org.ratebook.office.metering.pages;
