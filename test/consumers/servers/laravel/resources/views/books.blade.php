@extends('layout')
@section('title', 'Books')
@section('content')
  <table id="books">
    @foreach ($books as $book)
      <tr>
        <td>{{ $book->title }}</td>
        <td>{{ $book->author->name }}</td>
        <td><a href="/books/{{ $book->id }}" data-wx-open data-wx-update="#books">Show</a></td>
        <td><a href="/books/{{ $book->id }}/edit" data-wx-open data-wx-update="#books">Edit</a></td>
      </tr>
    @endforeach
  </table>
  <a href="/books/create" data-wx-open>New book</a>
  <a href="/authors" data-wx-open>Browse authors</a>
@endsection
