/** What every route under /api/v1 shares: how bodies are read, idempotency keys, and the OpenAPI description. */
@NullMarked
package org.ratebook.office.platform.api;

import org.jspecify.annotations.NullMarked;
