@org.jspecify.annotations.NullMarked
package org.ratebook.office.projects.pages;
