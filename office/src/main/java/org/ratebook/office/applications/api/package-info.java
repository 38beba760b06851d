@org.jspecify.annotations.NullMarked
package org.ratebook.office.applications.api;
