<?php

namespace App;

use Illuminate\Database\Eloquent\Model;

class User extends \Illuminate\Foundation\Auth\User
{
}

class Author extends Model
{
    public $timestamps = false;
    protected $fillable = ['name'];
}

class Book extends Model
{
    public $timestamps = false;
    protected $fillable = ['title', 'author_id', 'notes', 'cover'];

    public function author()
    {
        return $this->belongsTo(Author::class);
    }

    public function setCoverAttribute($file)
    {
        $this->attributes['cover'] = "{$file->getClientOriginalName()}, {$file->getSize()} bytes";
    }
}
