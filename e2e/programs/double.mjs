export default async ({ mutex, value }) => {
  await mutex.lock();
  return 2 * value;
};
