import { expect, it } from 'vitest';
import { nameOfSpan } from './statements.js';
import { spanAt, Vocabulary } from './stream.js';

const C = `static struct loan *
loan_renew(struct loan *loan, struct reader *reader,
    int days)
{
	loan->days += days;
}

static void
loan_close(struct loan *loan)
{
	free(loan);
}

struct reader {
	int age;
};
`;
const JAVA = `class Loans {
    void renew(int days) throws Exception {
        try (Query query = open(days)) {
            query.run();
        }
    }

    List<Loan> overdue(
        int days,
        Reader reader)
    {
        return find(days, reader);
    }
}
`;

it.each([
  ['a.c', C, 1, 'loan_renew'],
  ['a.c', C, 5, 'loan_renew'],
  ['a.c', C, 11, 'loan_close'],
  ['a.c', C, 15, 'reader'],
  ['A.java', JAVA, 4, 'renew'],
  ['A.java', JAVA, 12, 'overdue'],
  ['a.rs', 'fn renew() {\n    if let Some(loan) = find(1) {\n        save(loan);\n    }\n}\n', 3, 'renew'],
  ['a.rs', 'pub(crate) struct Loan<T> {\n    days: T,\n}\n', 2, 'Loan'],
])('names a block of %s by what it stands in (%#)', (path, text, line, name) => {
  expect(nameOfSpan(spanAt(new Vocabulary().read(path, text), { line, endLine: line }))).toBe(name);
});
