/**
 * The office's own logical backup. The embedded PostgreSQL has no {@code pg_dump}, and rows as text also cross major
 * versions and move between the embedded database and a server.
 */
@NullMarked
package org.ratebook.office.platform.backup;

import org.jspecify.annotations.NullMarked;
