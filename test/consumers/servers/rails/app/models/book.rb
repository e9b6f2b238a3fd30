class Book < ApplicationRecord
  belongs_to :author
  validates :title, presence: true, uniqueness: true

  def cover=(file)
    super("#{file.original_filename}, #{file.size} bytes")
  end
end
