@org.jspecify.annotations.NullMarked
package org.ratebook.office.tariffs.files;
