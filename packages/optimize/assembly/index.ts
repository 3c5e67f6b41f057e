// The loops over edges, compiled from the very source that JavaScript runs.
export * from "../src/products/loops";
