import * as z from 'zod';

// Zod tries `new Function` to speed itself up, which the content security policy would report as a violation.
z.config({ jitless: true });
