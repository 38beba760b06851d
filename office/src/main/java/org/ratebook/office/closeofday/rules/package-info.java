@org.jspecify.annotations.NullMarked
package org.ratebook.office.closeofday.rules;
