/**
 * Encodes a file for the bridge's `read` request. The size is checked first so that a huge file is never loaded.
 * @param {File} file @param {number} maxBytes
 * @returns {Promise<{name: string, base64: string}>}
 */
export function encodeUpload(file, maxBytes) {
  return new Promise((resolve, reject) => {
    if (file.size > maxBytes) {
      throw new Error(`${file.name} is larger than the limit of ${Math.floor(maxBytes / 1e6)} MB.`);
    }
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}
