@org.jspecify.annotations.NullMarked
package org.ratebook.office.fieldwork.rules;
