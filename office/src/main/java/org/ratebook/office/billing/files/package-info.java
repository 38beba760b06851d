@org.jspecify.annotations.NullMarked
package org.ratebook.office.billing.files;
