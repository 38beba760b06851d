@org.jspecify.annotations.NullMarked
package org.ratebook.office.payments.rules;
