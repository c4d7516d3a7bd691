import { Arg, cases, mock, rejects, resolves, returns, spy, when } from "testquad";

interface Product {
  name: string;
  cents: number;
  inStock(): boolean;
}
interface Catalogue {
  find(id: number): Promise<Product | null>;
  alternativesTo(id: number): Product[];
}
interface Rates {
  convert(cents: number, currency: string): number;
}

async function priceTag(catalogue: Catalogue, rates: Rates, id: number, currency: string) {
  const product = await catalogue.find(id).catch(() => undefined);
  if (product === undefined) return "Try again later";
  if (product === null) return "Not sold here";
  const offer = product.inStock() ? product : catalogue.alternativesTo(id).find((other) => other.inStock());
  return offer ? `${offer.name}: ${(rates.convert(offer.cents, currency) / 100).toFixed(2)} ${currency}` : "Sold out";
}

describe("a price tag", () => {
  // A result computed from the arguments.
  const rates = mock<Rates>({ convert: spy((cents, currency) => (currency === "EUR" ? cents : cents * 2)) });

  it("depends on what the catalogue answers: by id, by predicate, or with its fallback", async () => {
    const catalogue = mock<Catalogue>({
      find: cases(
        when([1], resolves({ name: "Tea", cents: 350, inStock: returns(true) })),
        when([Arg.is((id) => id < 0)], rejects(new RangeError())),
        resolves(null),
      ),
    });

    expect(await priceTag(catalogue, rates, 1, "NZD")).toBe("Tea: 7.00 NZD");
    expect(await priceTag(catalogue, rates, -1, "EUR")).toBe("Try again later");
    expect(await priceTag(catalogue, rates, 2, "EUR")).toBe("Not sold here");
  });

  it("offers the first alternative in stock, from a list of inline fakes", async () => {
    const catalogue = mock<Catalogue>({
      find: resolves({ inStock: returns(false) }),
      alternativesTo: returns([{ inStock: returns(false) }, { name: "Mate", cents: 410, inStock: returns(true) }]),
    });

    expect(await priceTag(catalogue, rates, 1, "EUR")).toBe("Mate: 4.10 EUR");
  });
});
