@org.jspecify.annotations.NullMarked
package org.ratebook.office.collections.api;
