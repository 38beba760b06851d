@org.jspecify.annotations.NullMarked
package org.ratebook.office.supply.files;
