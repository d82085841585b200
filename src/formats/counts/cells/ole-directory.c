/* The length of an OLE container's directory ([MS-CFB] 2.2 to 2.6). libgsf recurses from entry to entry, so
 * a long directory overflows the stack. */
#include "formats/counts/cells/ole-directory.h"

#include "formats/counts/cells/workbook.h"

#define HEADER_BYTES 512
#define SECTOR_SHIFT_OFFSET 30
#define FIRST_DIRECTORY_SECTOR_OFFSET 48
#define FIRST_INDEX_SECTOR_OFFSET 68
#define HEADER_INDEX_OFFSET 76
#define HEADER_INDEX_LENGTH 109
#define ENTRY_BYTES 128
#define LINK_BYTES 4
#define NO_SECTOR G_MAXUINT32

typedef struct
{
  const guint8 *data;
  gsize size;
  gsize sector_bytes;
} Container;

static guint32
link_at (const Container *self, guint64 offset)
{
  return offset + LINK_BYTES <= self->size ? GSF_LE_GET_GUINT32 (self->data + offset) : NO_SECTOR;
}

/* The header takes the place of one sector. */
static guint64
sector_start (const Container *self, guint32 sector)
{
  return ((guint64) sector + 1) * self->sector_bytes;
}

/* The index of the allocation table starts in the header, and goes on in sectors that end in a link. */
static guint32
table_sector (const Container *self, guint64 number)
{
  guint64 per_sector = self->sector_bytes / LINK_BYTES - 1;
  guint32 index = link_at (self, FIRST_INDEX_SECTOR_OFFSET);

  if (number < HEADER_INDEX_LENGTH)
    return link_at (self, HEADER_INDEX_OFFSET + number * LINK_BYTES);
  for (number -= HEADER_INDEX_LENGTH; number >= per_sector; number -= per_sector)
    index = link_at (self, sector_start (self, index) + per_sector * LINK_BYTES);
  return link_at (self, sector_start (self, index) + number * LINK_BYTES);
}

static guint32
next_sector (const Container *self, guint32 sector)
{
  guint64 offset = (guint64) sector * LINK_BYTES;
  guint32 table = table_sector (self, offset / self->sector_bytes);

  return link_at (self, sector_start (self, table) + offset % self->sector_bytes);
}

gboolean
gs_ole_check_directory (GsfInput *input, GError **error)
{
  Container self = { .size = gsf_input_size (input) };

  self.data = gsf_input_read (input, self.size, NULL);
  gsf_input_seek (input, 0, G_SEEK_SET);

  guint shift = self.size >= HEADER_BYTES ? GSF_LE_GET_GUINT16 (self.data + SECTOR_SHIFT_OFFSET) : 0;

  if (shift != 9 && shift != 12)
    return gs_spreadsheet_refuse_damaged (error);
  self.sector_bytes = (gsize) 1 << shift;

  guint32 sector = link_at (&self, FIRST_DIRECTORY_SECTOR_OFFSET);

  for (gsize length = 0; sector_start (&self, sector) < self.size; length += self.sector_bytes)
    {
      /* Only a chain that runs in a circle is longer than its file. */
      if (length >= self.size)
        return gs_spreadsheet_refuse_damaged (error);
      if (length / ENTRY_BYTES > GS_WORKBOOK_MAX_PARTS)
        return gs_spreadsheet_refuse_many_parts (error);
      sector = next_sector (&self, sector);
    }
  return TRUE;
}
