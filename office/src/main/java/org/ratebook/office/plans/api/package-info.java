@org.jspecify.annotations.NullMarked
package org.ratebook.office.plans.api;
