@org.jspecify.annotations.NullMarked
package org.ratebook.office.portal.files;
