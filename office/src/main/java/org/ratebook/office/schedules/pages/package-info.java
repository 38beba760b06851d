@org.jspecify.annotations.NullMarked
package org.ratebook.office.schedules.pages;
