@org.jspecify.annotations.NullMarked
package org.ratebook.office.autopay.files;
