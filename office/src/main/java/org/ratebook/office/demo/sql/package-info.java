@org.jspecify.annotations.NullMarked
package org.ratebook.office.demo.sql;
