@org.jspecify.annotations.NullMarked
package org.ratebook.office.studio.api;
